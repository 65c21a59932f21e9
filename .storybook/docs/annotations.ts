import { argTypesFromApi } from './arg-types';
import { Container } from './Container';
import { Page } from './Page';

export const argTypesEnhancers = [argTypesFromApi];

export const parameters = { docs: { container: Container, page: Page, codePanel: true } };
