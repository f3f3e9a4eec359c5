// How a new kind of topic model gets its params and its saved form.
import type { Loose } from '@hibana/dataframe/internal';
import { registerStage, type Loadable, type ParamAccessors, type StageStorage } from '@hibana/ml';
import { declareParams, type ParamsSchema } from '@hibana/ml/internal';
import type { ZodObject } from 'zod';
import { FACTS, TopicModel } from './base-model.js';
import { readFacts, writeFacts } from './training-facts.js';

export type TopicModelClass<Schema extends ZodObject> = Loadable &
  (abstract new <Out extends string = string>() => ParamAccessors<Schema> & TopicModel<Out>);

/** `TopicModel` with these params too, to be extended. */
export function topicModelClass<Schema extends ZodObject>(
  params: ParamsSchema<Schema>,
): TopicModelClass<Schema> {
  return declareParams(TopicModel, params);
}

/** As `registerStage`. `storage` keeps the numbers; the vocabulary, frequencies and summary are kept for it. */
export function registerTopicModel<Fitted extends TopicModel<Loose>>(
  modelClass: abstract new (...args: Loose[]) => Fitted,
  className: string,
  storage: Required<StageStorage<Fitted>>,
): void {
  registerStage<Fitted>(modelClass, className, {
    async save(model, folder) {
      const extra = (await storage.save(model, folder)) ?? {};
      return { ...extra, hibana: { ...extra.hibana, ...(await writeFacts(folder, model[FACTS])) } };
    },
    async load(folder, metadata) {
      const model = await storage.load(folder, metadata);
      model[FACTS] = await readFacts(folder, metadata, model.vocabSize());
      return model;
    },
  });
}
