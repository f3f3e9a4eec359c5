// The part of Spark Connect's protocol that Hibana uses. A live test compares it with PySpark's descriptors.
// Names are those of the package `spark.connect`. A map is a list of its entries, as it is on the wire.

const SESSION = { session_id: [1, 'string'], user_context: [2, 'UserContext'] } as const;
const ENTRY = { key: [1, 'string'], value: [2, 'string'] } as const;
const FIELD_RANGE = { start_field: [1, 'int32'], end_field: [2, 'int32'] } as const;

/** For each message, its fields as `[number, type]` or `[number, type, 'repeated']`. */
export const MESSAGES = {
  /** Stands for any message whose presence is all that it says. */
  Empty: {},
  UserContext: { user_id: [1, 'string'] },
  KeyValue: ENTRY,
  Plan: { root: [1, 'Relation'], command: [2, 'Command'] },

  ExecutePlanRequest: {
    ...SESSION,
    plan: [3, 'Plan'],
    client_type: [4, 'string'],
    request_options: [5, 'ExecutePlanRequest.RequestOption', 'repeated'],
    operation_id: [6, 'string'],
    tags: [7, 'string', 'repeated'],
    client_observed_server_side_session_id: [8, 'string'],
  },
  'ExecutePlanRequest.RequestOption': { reattach_options: [1, 'ReattachOptions'] },
  ReattachOptions: { reattachable: [1, 'bool'] },
  ExecutePlanResponse: {
    arrow_batch: [2, 'ExecutePlanResponse.ArrowBatch'],
    sql_command_result: [5, 'ExecutePlanResponse.SqlCommandResult'],
    response_id: [13, 'string'],
    result_complete: [14, 'Empty'],
    server_side_session_id: [15, 'string'],
  },
  'ExecutePlanResponse.ArrowBatch': { row_count: [1, 'int64'], data: [2, 'bytes'] },
  'ExecutePlanResponse.SqlCommandResult': { relation: [1, 'Relation'] },
  ReattachExecuteRequest: {
    ...SESSION,
    operation_id: [3, 'string'],
    last_response_id: [5, 'string'],
    client_observed_server_side_session_id: [6, 'string'],
  },
  ReleaseExecuteRequest: {
    ...SESSION,
    operation_id: [3, 'string'],
    release_all: [5, 'Empty'],
    release_until: [6, 'ReleaseExecuteRequest.ReleaseUntil'],
  },
  'ReleaseExecuteRequest.ReleaseUntil': { response_id: [1, 'string'] },
  InterruptRequest: {
    ...SESSION,
    interrupt_type: [4, 'InterruptRequest.InterruptType'],
    operation_tag: [5, 'string'],
    operation_id: [6, 'string'],
  },
  InterruptResponse: { interrupted_ids: [2, 'string', 'repeated'] },
  ReleaseSessionRequest: SESSION,

  AnalyzePlanRequest: {
    ...SESSION,
    schema: [4, 'AnalyzePlanRequest.Schema'],
    explain: [5, 'AnalyzePlanRequest.Explain'],
    input_files: [9, 'AnalyzePlanRequest.InputFiles'],
    client_observed_server_side_session_id: [17, 'string'],
  },
  'AnalyzePlanRequest.Schema': { plan: [1, 'Plan'] },
  'AnalyzePlanRequest.Explain': {
    plan: [1, 'Plan'],
    explain_mode: [2, 'AnalyzePlanRequest.Explain.ExplainMode'],
  },
  'AnalyzePlanRequest.InputFiles': { plan: [1, 'Plan'] },
  AnalyzePlanResponse: {
    schema: [2, 'AnalyzePlanResponse.Schema'],
    explain: [3, 'AnalyzePlanResponse.Explain'],
    input_files: [7, 'AnalyzePlanResponse.InputFiles'],
    server_side_session_id: [15, 'string'],
  },
  'AnalyzePlanResponse.Schema': { schema: [1, 'DataType'] },
  'AnalyzePlanResponse.Explain': { explain_string: [1, 'string'] },
  'AnalyzePlanResponse.InputFiles': { files: [1, 'string', 'repeated'] },

  ConfigRequest: {
    ...SESSION,
    operation: [3, 'ConfigRequest.Operation'],
    client_observed_server_side_session_id: [8, 'string'],
  },
  'ConfigRequest.Operation': {
    set: [1, 'ConfigRequest.Set'],
    get_option: [4, 'ConfigRequest.GetOption'],
    unset: [6, 'ConfigRequest.Unset'],
  },
  'ConfigRequest.Set': { pairs: [1, 'KeyValue', 'repeated'], silent: [2, 'bool'] },
  'ConfigRequest.GetOption': { keys: [1, 'string', 'repeated'] },
  'ConfigRequest.Unset': { keys: [1, 'string', 'repeated'] },
  ConfigResponse: {
    pairs: [2, 'KeyValue', 'repeated'],
    warnings: [3, 'string', 'repeated'],
    server_side_session_id: [4, 'string'],
  },

  AddArtifactsRequest: {
    ...SESSION,
    batch: [3, 'AddArtifactsRequest.Batch'],
    begin_chunk: [4, 'AddArtifactsRequest.BeginChunkedArtifact'],
    chunk: [5, 'AddArtifactsRequest.ArtifactChunk'],
  },
  'AddArtifactsRequest.ArtifactChunk': { data: [1, 'bytes'], crc: [2, 'int64'] },
  'AddArtifactsRequest.SingleChunkArtifact': {
    name: [1, 'string'],
    data: [2, 'AddArtifactsRequest.ArtifactChunk'],
  },
  'AddArtifactsRequest.Batch': { artifacts: [1, 'AddArtifactsRequest.SingleChunkArtifact', 'repeated'] },
  'AddArtifactsRequest.BeginChunkedArtifact': {
    name: [1, 'string'],
    total_bytes: [2, 'int64'],
    num_chunks: [3, 'int64'],
    initial_chunk: [4, 'AddArtifactsRequest.ArtifactChunk'],
  },
  AddArtifactsResponse: { artifacts: [1, 'AddArtifactsResponse.ArtifactSummary', 'repeated'] },
  'AddArtifactsResponse.ArtifactSummary': { name: [1, 'string'], is_crc_successful: [2, 'bool'] },

  Command: {
    write_operation: [2, 'WriteOperation'],
    create_dataframe_view: [3, 'CreateDataFrameViewCommand'],
    sql_command: [5, 'SqlCommand'],
  },
  CreateDataFrameViewCommand: { input: [1, 'Relation'], name: [2, 'string'], replace: [4, 'bool'] },
  SqlCommand: { input: [6, 'Relation'] },
  WriteOperation: {
    input: [1, 'Relation'],
    source: [2, 'string'],
    path: [3, 'string'],
    table: [4, 'WriteOperation.SaveTable'],
    mode: [5, 'WriteOperation.SaveMode'],
    partitioning_columns: [7, 'string', 'repeated'],
    options: [9, 'WriteOperation.OptionsEntry', 'repeated'],
  },
  'WriteOperation.SaveTable': {
    table_name: [1, 'string'],
    save_method: [2, 'WriteOperation.SaveTable.TableSaveMethod'],
  },
  'WriteOperation.OptionsEntry': ENTRY,

  Relation: {
    read: [2, 'Read'],
    project: [3, 'Project'],
    sql: [10, 'SQL'],
    local_relation: [11, 'LocalRelation'],
    subquery_alias: [16, 'SubqueryAlias'],
    to_df: [18, 'ToDF'],
    repartition_by_expression: [27, 'RepartitionByExpression'],
    map_partitions: [28, 'MapPartitions'],
    with_relations: [41, 'WithRelations'],
    chunked_cached_local_relation: [45, 'ChunkedCachedLocalRelation'],
  },
  'Read.NamedTable': { unparsed_identifier: [1, 'string'] },
  Read: { named_table: [1, 'Read.NamedTable'], data_source: [2, 'Read.DataSource'] },
  'Read.DataSource': {
    format: [1, 'string'],
    schema: [2, 'string'],
    options: [3, 'Read.DataSource.OptionsEntry', 'repeated'],
    paths: [4, 'string', 'repeated'],
  },
  'Read.DataSource.OptionsEntry': ENTRY,
  Project: { input: [1, 'Relation'], expressions: [3, 'Expression', 'repeated'] },
  SQL: {
    query: [1, 'string'],
    named_arguments: [4, 'SQL.NamedArgumentsEntry', 'repeated'],
    pos_arguments: [5, 'Expression', 'repeated'],
  },
  'SQL.NamedArgumentsEntry': { key: [1, 'string'], value: [2, 'Expression'] },
  LocalRelation: { data: [1, 'bytes'], schema: [2, 'string'] },
  ChunkedCachedLocalRelation: { dataHashes: [1, 'string', 'repeated'], schemaHash: [2, 'string'] },
  SubqueryAlias: { input: [1, 'Relation'], alias: [2, 'string'] },
  ToDF: { input: [1, 'Relation'], column_names: [2, 'string', 'repeated'] },
  WithRelations: { root: [1, 'Relation'], references: [2, 'Relation', 'repeated'] },
  RepartitionByExpression: {
    input: [1, 'Relation'],
    partition_exprs: [2, 'Expression', 'repeated'],
    num_partitions: [3, 'int32'],
  },
  MapPartitions: { input: [1, 'Relation'], func: [2, 'CommonInlineUserDefinedFunction'] },
  CommonInlineUserDefinedFunction: {
    function_name: [1, 'string'],
    deterministic: [2, 'bool'],
    arguments: [3, 'Expression', 'repeated'],
    python_udf: [4, 'PythonUDF'],
  },
  PythonUDF: {
    output_type: [1, 'DataType'],
    eval_type: [2, 'int32'],
    command: [3, 'bytes'],
    python_ver: [4, 'string'],
  },
  Expression: {
    unresolved_attribute: [2, 'Expression.UnresolvedAttribute'],
    expression_string: [4, 'Expression.ExpressionString'],
    alias: [6, 'Expression.Alias'],
    direct_shuffle_partition_id: [22, 'Expression.DirectShufflePartitionID'],
  },
  'Expression.Alias': { expr: [1, 'Expression'], name: [2, 'string', 'repeated'], metadata: [3, 'string'] },
  'Expression.ExpressionString': { expression: [1, 'string'] },
  'Expression.DirectShufflePartitionID': { child: [1, 'Expression'] },
  'Expression.UnresolvedAttribute': { unparsed_identifier: [1, 'string'] },

  DataType: {
    null: [1, 'Empty'],
    binary: [2, 'Empty'],
    boolean: [3, 'Empty'],
    byte: [4, 'Empty'],
    short: [5, 'Empty'],
    integer: [6, 'Empty'],
    long: [7, 'Empty'],
    float: [8, 'Empty'],
    double: [9, 'Empty'],
    decimal: [10, 'DataType.Decimal'],
    string: [11, 'Empty'],
    char: [12, 'Empty'],
    var_char: [13, 'Empty'],
    date: [14, 'Empty'],
    timestamp: [15, 'Empty'],
    timestamp_ntz: [16, 'Empty'],
    calendar_interval: [17, 'Empty'],
    year_month_interval: [18, 'DataType.YearMonthInterval'],
    day_time_interval: [19, 'DataType.DayTimeInterval'],
    array: [20, 'DataType.Array'],
    struct: [21, 'DataType.Struct'],
    map: [22, 'DataType.Map'],
    udt: [23, 'DataType.UDT'],
  },
  'DataType.Decimal': { scale: [1, 'int32'], precision: [2, 'int32'] },
  'DataType.YearMonthInterval': FIELD_RANGE,
  'DataType.DayTimeInterval': FIELD_RANGE,
  'DataType.Array': { element_type: [1, 'DataType'], contains_null: [2, 'bool'] },
  'DataType.Struct': { fields: [1, 'DataType.StructField', 'repeated'] },
  'DataType.StructField': {
    name: [1, 'string'],
    data_type: [2, 'DataType'],
    nullable: [3, 'bool'],
    metadata: [4, 'string'],
  },
  'DataType.Map': {
    key_type: [1, 'DataType'],
    value_type: [2, 'DataType'],
    value_contains_null: [3, 'bool'],
  },
  'DataType.UDT': { jvm_class: [2, 'string'] },

  'google.rpc.Status': { details: [3, 'google.protobuf.Any', 'repeated'] },
  'google.protobuf.Any': { type_url: [1, 'string'], value: [2, 'bytes'] },
  'google.rpc.ErrorInfo': {
    reason: [1, 'string'],
    metadata: [3, 'google.rpc.ErrorInfo.MetadataEntry', 'repeated'],
  },
  'google.rpc.ErrorInfo.MetadataEntry': ENTRY,
} as const;

export const ENUMS = {
  'InterruptRequest.InterruptType': {
    INTERRUPT_TYPE_ALL: 1,
    INTERRUPT_TYPE_TAG: 2,
    INTERRUPT_TYPE_OPERATION_ID: 3,
  },
  'AnalyzePlanRequest.Explain.ExplainMode': { EXPLAIN_MODE_SIMPLE: 1, EXPLAIN_MODE_EXTENDED: 2 },
  'WriteOperation.SaveMode': {
    SAVE_MODE_APPEND: 1,
    SAVE_MODE_OVERWRITE: 2,
    SAVE_MODE_ERROR_IF_EXISTS: 3,
    SAVE_MODE_IGNORE: 4,
  },
  'WriteOperation.SaveTable.TableSaveMethod': {
    TABLE_SAVE_METHOD_SAVE_AS_TABLE: 1,
    TABLE_SAVE_METHOD_INSERT_INTO: 2,
  },
} as const;

/** The methods of `SparkConnectService`, as `[request, response]`. */
export const METHODS = {
  ExecutePlan: ['ExecutePlanRequest', 'ExecutePlanResponse'],
  ReattachExecute: ['ReattachExecuteRequest', 'ExecutePlanResponse'],
  ReleaseExecute: ['ReleaseExecuteRequest', 'Empty'],
  AnalyzePlan: ['AnalyzePlanRequest', 'AnalyzePlanResponse'],
  Config: ['ConfigRequest', 'ConfigResponse'],
  AddArtifacts: ['AddArtifactsRequest', 'AddArtifactsResponse'],
  Interrupt: ['InterruptRequest', 'InterruptResponse'],
  ReleaseSession: ['ReleaseSessionRequest', 'Empty'],
} as const;
