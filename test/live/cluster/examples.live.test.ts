import { inject } from 'vitest';
import { testExamples } from '../../examples/example-tests.js';

testExamples({ SPARK_REMOTE: inject('cluster').remote });
