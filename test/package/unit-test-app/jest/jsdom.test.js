/** @jest-environment jsdom */
import * as globals from '@jest/globals';
import { testInSimulatedDom } from '../unit/simulated-dom';

testInSimulatedDom(globals, globals.jest);
