export { check, fix } from './bundle/index.js';
