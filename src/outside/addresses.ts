import ipaddr from 'ipaddr.js';

/** False for loopback, private, link-local and every other special range, and for IPv4 wrapped in IPv6. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  // All of the IPv6 that is routed on the internet lies in 2000::/3.
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3')));
}
