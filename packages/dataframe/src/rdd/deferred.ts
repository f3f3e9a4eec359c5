/** The method of `SparkContext` by which Hibana's other packages make an RDD of elements that must be waited for. */
export const DEFERRED = Symbol('deferred elements');
