import { Pipeline } from 'hibana/ml';
import { DocumentAssembler, Finisher, Normalizer, Stemmer, StopWordsCleaner, Tokenizer } from 'hibana/nlp';

/** From the column `text` to the stems in `terms`. */
export function sixStages(maxLength?: number): Pipeline {
  return new Pipeline({
    stages: [
      new DocumentAssembler({ inputCol: 'text', outputCol: 'document', cleanupMode: 'shrink' }),
      new Tokenizer({ inputCols: ['document'], outputCol: 'token', maxLength }),
      new Normalizer({ inputCols: ['token'], outputCol: 'plain', lowercase: true }),
      new StopWordsCleaner({ inputCols: ['plain'], outputCol: 'kept' }),
      new Stemmer({ inputCols: ['kept'], outputCol: 'stem' }),
      new Finisher({ inputCols: ['stem'], outputCols: ['terms'] }),
    ],
  });
}
