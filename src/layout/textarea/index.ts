export { AutoResizeTextarea, type AutoResizeTextareaProps } from './AutoResizeTextarea';
