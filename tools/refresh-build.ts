// Runs before each npm script that measures the built package outside Vitest.
import { buildIfStale } from './build-if-stale.js';

buildIfStale();
