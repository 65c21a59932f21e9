// @vitest-environment jsdom
import * as vitest from 'vitest';
import { testInSimulatedDom } from './simulated-dom';

testInSimulatedDom(vitest, vitest.vi);
