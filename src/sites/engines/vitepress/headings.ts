import { SLUGGERS } from '../../slugs.js';

/** A word with a colon on each side, such as `:tada:`. It adds nothing to an id if it names an emoji. */
export const SHORTCODE = /(?<![\w:]):[a-z\d_+-]+:(?![\w:])/g;

/** The id in `{#id}` or `{.wide id="name"}`. */
export function attributeId(attributes: string): string | undefined {
  const [, hashed, named] = /(?:^|\s)(?:#([^\s}]+)|id=["']?([^\s"'}]+))/.exec(attributes) ?? [];
  return hashed ?? named;
}

export function headingIds(): (heading: { text: string }) => string {
  const slug = SLUGGERS.vitepress();
  return ({ text }) => {
    const [block = '', attributes = ''] = /\{\s?([#.][^{}]*|[\w-]+=[^{}]*)\}\s*$/.exec(text) ?? [];
    return attributeId(attributes) ?? slug(text.slice(0, text.length - block.length).replace(SHORTCODE, ''));
  };
}
