// @vitest-environment jsdom
import './simulated-dom';
