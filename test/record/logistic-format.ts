// Saves the model that classification.py recorded in the current format. A format's fixtures are recorded once.
//   npx tsx test/record/logistic-format.ts format-1
import { LogisticRegressionModel } from 'hibana/ml';

const fixtures = new URL('../../packages/ml/src/classification/fixtures/', import.meta.url);
const model = await LogisticRegressionModel.load(new URL('saved-by-spark', fixtures));
await model.save(new URL(process.argv[2], fixtures));
