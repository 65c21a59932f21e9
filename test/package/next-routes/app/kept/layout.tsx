// The test writes this file from the sample in the docs.
export { KeptPages as default } from '../KeptPages';
