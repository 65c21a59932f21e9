import { argTypesFromApi } from './arg-types';
import { Container } from './Container';
import { Page } from './Page';
import { renderer } from './renderer';

export const argTypesEnhancers = [argTypesFromApi];

export const parameters = { docs: { container: Container, page: Page, renderer, codePanel: true } };
