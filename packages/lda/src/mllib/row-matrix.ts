import { DataFrame, DenseMatrix, DenseVector, StructType, type Loose, type RDD } from '@hibana/dataframe';
import { IllegalArgumentException, VECTOR, warn, type Vector } from '@hibana/dataframe/internal';
import { withFoldedIn } from '../factor/fold-in.js';
import { withTermMatrix } from '../factor/term-matrix.js';
import { truncatedSvd } from '../factor/truncated-svd.js';
import { checkedFraction, checkedWhole, checkOptions, invalidValue } from '../topics/options.js';

/** The matrix is close to `U diag(s) V'`. */
export interface SingularValueDecomposition<Left = RowMatrix | null> {
  /** A row for each of the matrix's, in order; null without `computeU`. */
  readonly U: Left;
  /** Falling. */
  readonly s: DenseVector;
  /** A column for each singular value. */
  readonly V: DenseMatrix;
}

interface SvdOptions {
  /** The most singular values to find. */
  readonly k?: number;
  /** Whether the left singular vectors, `U`, are given too. */
  readonly computeU?: boolean;
  /** Values below this share of the largest are left out; 1e-9 by default. */
  readonly rCond?: number;
}

const COLUMN = 'row';
const PRODUCT = 'product';
/** Spark's. */
const SVD = { maxIter: 300, tol: 1e-10, key: 0 };

/** A step of an RDD that workers can run. */
function rowStep(name: string): { module: URL; export: string } {
  return { module: new URL('./matrix-rows.worker.js', import.meta.url), export: name };
}

/**
 * A matrix whose rows are an RDD of vectors or of arrays, or a frame with one column of vectors.
 *
 * ```ts
 * const { U, s, V } = await new RowMatrix(spark.sparkContext.parallelize(vectors)).computeSVD(5, true);
 * ```
 */
export class RowMatrix {
  private readonly source: RDD<Loose> | DataFrame;

  /** A size of 0 is found from the rows. */
  constructor(
    rows: RDD<Loose> | DataFrame<Loose>,
    private readonly rowCount: number = 0,
    private readonly columnCount: number = 0,
  ) {
    checkedWhole('numRows', rowCount, 0);
    checkedWhole('numCols', columnCount, 0);
    if (rows instanceof DataFrame) {
      const [field, ...others] = rows.schema.fields;
      if (field?.dataType.kind !== 'vector' || others.length > 0) {
        throw invalidValue('The frame of a RowMatrix', 'one column of vectors', rows.schema.simpleString());
      }
    } else if (typeof rows?.zipWithIndex !== 'function') {
      throw invalidValue('The rows of a RowMatrix', 'an RDD of vectors, or a DataFrame', rows);
    }
    this.source = rows instanceof DataFrame ? rows.toDF(COLUMN) : rows;
  }

  /** The matrix as an RDD with a vector for each row. */
  get rows(): RDD<Vector> {
    const { source } = this;
    return source instanceof DataFrame
      ? source.rdd.map(rowStep('rowOfFields'))
      : source.map(rowStep('rowAsVector'));
  }

  /** The height of the matrix. */
  async numRows(): Promise<number> {
    return this.rowCount || this.source.count();
  }

  /** The size of a row. */
  async numCols(): Promise<number> {
    return this.columnCount || (await this.rows.first()).size;
  }

  /** The `k` largest singular values and their vectors, less those below `rCond` times the largest. */
  computeSVD(k: number, computeU: true, rCond?: number): Promise<SingularValueDecomposition<RowMatrix>>;
  computeSVD(
    k: number,
    options: SvdOptions & { computeU: true },
  ): Promise<SingularValueDecomposition<RowMatrix>>;
  computeSVD(
    k: number | SvdOptions,
    computeU?: boolean | SvdOptions,
    rCond?: number,
  ): Promise<SingularValueDecomposition>;
  async computeSVD(
    first: number | SvdOptions,
    second: boolean | SvdOptions = false,
    third?: number,
  ): Promise<SingularValueDecomposition> {
    const named = [first, second].find((given) => typeof given === 'object') ?? {};
    checkOptions('computeSVD', named, ['k', 'computeU', 'rCond']);
    const {
      k = first as number,
      computeU = named === second ? false : second,
      rCond = third ?? 1e-9,
    } = named;
    checkedWhole('k', k, 1);
    checkedFraction('rCond', rCond);
    if (typeof computeU !== 'boolean') throw invalidValue('computeU', 'true or false', computeU);

    const frame = await this.frame();
    const source = { name: 'computeSVD', column: COLUMN, k: 1, signed: true };
    const { singularValues, vectors, hasConverged } = await withTermMatrix(frame, source, (matrix) => {
      const { vocabSize: columns } = matrix.corpus;
      if (this.columnCount > 0 && this.columnCount !== columns) {
        throw invalidValue('numCols', `${columns}, the size of the rows`, this.columnCount);
      }
      if (k > columns) throw invalidValue('k', `at most the number of columns, ${columns}`, k);
      if (matrix.squares > 0) return truncatedSvd(matrix, { k, ...SVD });
      throw new IllegalArgumentException(
        'EMPTY_CORPUS',
        'The matrix is all zeros, so it has no singular vectors.',
      );
    });
    if (!hasConverged)
      warn(`computeSVD did not converge in ${SVD.maxIter} iterations, so its last vectors are rough.`);

    const columns = vectors.length / k;
    const s = singularValues.filter((value) => value > 0 && value >= rCond * singularValues[0]);
    const V = new DenseMatrix(columns, s.length, vectors.slice(0, s.length * columns));
    const scaled = (): Float64Array => V.values.map((value, cell) => value / s[Math.floor(cell / columns)]);
    const U = computeU ? this.times(frame, new DenseMatrix(columns, s.length, scaled())) : null;
    return { U, s: new DenseVector(s), V };
  }

  /** This matrix times a local one. */
  async multiply(matrix: DenseMatrix): Promise<RowMatrix> {
    if (!(matrix instanceof DenseMatrix)) throw invalidValue('The factor', 'a DenseMatrix', matrix);
    const columns = await this.numCols();
    if (matrix.numRows !== columns)
      throw invalidValue("The factor's number of rows", `${columns}`, matrix.numRows);
    return this.times(await this.frame(), matrix);
  }

  private async frame(): Promise<DataFrame> {
    const { source } = this;
    if (source instanceof DataFrame) return source;
    return source.map(rowStep('rowAsFields')).toDF(new StructType().add(COLUMN, VECTOR));
  }

  private times(frame: DataFrame, matrix: DenseMatrix): RowMatrix {
    const { numRows: vocabSize, numCols: k } = matrix;
    const model = { k, vocabSize, topics: Float64Array.from(matrix.toArray()), signed: true };
    const product = withFoldedIn(frame, 'RowMatrix', { model, folding: 'products', column: COLUMN }, PRODUCT);
    return new RowMatrix(product.select(PRODUCT), this.rowCount, k);
  }
}
