"""The function that Spark runs on each partition. It hands the rows to a Node process, which outlives the task.

The client sends this text with two values: `settings`, as JSON, and `job`, which only Node reads.
executor/frames.ts describes what passes between the two.
"""

import base64
import gzip
import json
import os
import shutil
import signal
import struct
import subprocess
import sys
import types
import uuid
import zipimport
import zlib

OPEN, ROWS, END, DONE, FAILURE, UPDATES = range(6)
HEADER = struct.Struct("<BId")
LEAST_NODE = 20
NODE_REMEDY = (
    f"Install Node {LEAST_NODE} or later on every executor. If it is not on their PATH, set "
    "spark.hibana.connect.node to its path there. Or set spark.hibana.connect.shipNode to true, to send yours."
)


class Failure(Exception):
    """Its text reaches the client inside Spark's own, where relay-reports.ts finds it."""

    def __init__(self, error):
        super().__init__(f"HIBANA[{base64.b64encode(zlib.compress(error)).decode()}]")


def failure(code, message):
    return Failure(json.dumps({"name": "HibanaError", "code": code, "message": message}).encode())


def place_file(path, make):
    """Other workers of this executor may be placing the same file, or reading it."""
    if os.path.lexists(path):
        return
    os.makedirs(os.path.dirname(path), exist_ok=True)
    draft = f"{path}.{uuid.uuid4().hex}"
    make(draft)
    os.replace(draft, path)


def writer(content, mode=0o644):
    def write(path):
        with open(path, "wb") as file:
            file.write(content)
        os.chmod(path, mode)

    return write


def unpack(archive, code):
    """Reads what shipping/archive.ts writes."""
    mark = os.path.join(code, os.path.basename(archive))
    if os.path.exists(mark):
        return
    with gzip.open(archive) as file:
        for entry in json.loads(file.readline()):
            path = os.path.join(code, entry["path"])
            if "link" in entry:
                target = os.path.join(code, entry["link"])
                place_file(path, lambda draft, target=target: os.symlink(target, draft))
            else:
                place_file(path, writer(file.read(entry["size"]), 0o755 if entry["runs"] else 0o644))
    place_file(mark, writer(b""))


def find_node(options, code):
    node = (
        os.path.join(code, options["shippedNode"])
        if "shippedNode" in options
        else shutil.which(options["node"])
    )
    if node is None:
        raise failure("NODE_NOT_FOUND", f"An executor has no program `{options['node']}`. {NODE_REMEDY}")
    try:
        version = subprocess.run(
            [node, "--version"], capture_output=True, text=True, check=True
        ).stdout.strip()
        major = int(version.lstrip("v").split(".")[0])
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        built = (
            "A Node that is shipped must be built for the executors' system: give shipNode the path of one."
        )
        remedy = built if "shippedNode" in options else NODE_REMEDY
        raise failure("NODE_NOT_FOUND", f"An executor cannot run {node} as Node: {error}. {remedy}") from None
    if major < LEAST_NODE:
        raise failure("NODE_NOT_FOUND", f"An executor has Node {version}, which is too old. {NODE_REMEDY}")
    return node


class Node:
    # A later task has a class `Failure` of its own, which does not catch what this one's methods raise.
    Failure = Failure

    def __init__(self, options, files, home):
        code = os.path.join(home, "code")
        command = [find_node(options, code), os.path.join(code, options["entry"]), files, home]
        (its_input, our_output), (our_input, its_output) = os.pipe(), os.pipe()
        # What users' functions print goes to the executor's log. The group is for ending what they start.
        self.process = subprocess.Popen(
            [*command, str(its_input), str(its_output)],
            stdin=subprocess.DEVNULL,
            stdout=2,
            pass_fds=(its_input, its_output),
            start_new_session=True,
        )
        os.close(its_input)
        os.close(its_output)
        self.input, self.output = os.fdopen(our_input, "rb"), os.fdopen(our_output, "wb")
        self.updates = []

    def kill(self):
        try:
            os.killpg(self.process.pid, signal.SIGKILL)
        except (ProcessLookupError, PermissionError):
            pass
        return self.process.wait()

    def crash(self):
        status = self.kill()
        how = f"it exited with code: {status}" if status >= 0 else f"it got the signal {-status}"
        remedy = "A function must throw, not call process.exit(), and must await every promise that it starts"
        return failure(
            "WORKER_FAILED",
            f"Node crashed on an executor: {how}. {remedy}. "
            "It may also have run out of memory: see the executor's log.",
        )

    def ask(self, tag, count, content):
        """Yields the rows that Node answers with, as their number and an Arrow stream."""
        try:
            self.output.write(HEADER.pack(tag, count, len(content)))
            self.output.write(content)
            self.output.flush()
        except BrokenPipeError:
            raise self.crash() from None
        while True:
            tag, count, length = HEADER.unpack(self.read(HEADER.size))
            content = self.read(int(length))
            if tag == DONE:
                return
            if tag == FAILURE:
                raise Failure(content)
            if tag == UPDATES:
                self.updates.append(content)
            else:
                yield count, content

    def read(self, length):
        content = self.input.read(length)
        if len(content) < length:
            raise self.crash()
        return content


def opened_node(options, partition, job):
    from pyspark import SparkFiles

    files = os.path.abspath(SparkFiles.getRootDirectory())
    home = os.path.join(files, options["home"])
    for archive in options["archives"]:
        unpack(os.path.join(files, archive), os.path.join(home, "code"))
    # This text is run anew for each task, so only `sys` can keep the process for the next one.
    kept = sys.__dict__.setdefault("hibana_nodes", {})
    key = (home, options["node"], options.get("shippedNode"))
    if key in kept:
        try:
            list(kept[key].ask(OPEN, partition, job))
            return kept[key]
        except kept[key].Failure:
            # It ends itself when it has been idle for a while.
            kept.pop(key).kill()
    kept[key] = Node(options, files, home)
    list(kept[key].ask(OPEN, partition, job))
    return kept[key]


def report(updates):
    """Spark gives the client what a task that succeeds has left in this registry."""
    from pyspark.accumulators import _accumulatorRegistry

    for index, update in enumerate(updates):
        _accumulatorRegistry[-1 - index] = types.SimpleNamespace(
            _value=f"HIBANA[{base64.b64encode(update).decode()}]"
        )


def forget_zip_importers():
    """Before each task PySpark has them all read their archives again, for 0.1 s. An import makes them anew."""
    for path, importer in list(sys.path_importer_cache.items()):
        if isinstance(importer, zipimport.zipimporter):
            del sys.path_importer_cache[path]


def relay(options, job, batches):
    import pyarrow as pa
    from pyspark import TaskContext

    # The columns that only pass by wait here for the rows that Node makes beside them.
    waiting = []

    def stream_of(batch):
        sink = pa.BufferOutputStream()
        with pa.ipc.new_stream(sink, batch.schema) as stream:
            stream.write_batch(batch)
        return sink.getvalue()

    def joined(answers):
        for count, stream in answers:
            made = pa.ipc.open_stream(stream).read_next_batch()
            passed = []
            if options["passed"]:
                table = pa.concat_tables(waiting)
                waiting[:] = [table.slice(count)]
                passed = [pa.concat_arrays(column.chunks) for column in table.slice(0, count).columns]
            columns = passed + made.columns
            yield pa.RecordBatch.from_arrays(columns, [f"p{index}" for index in range(len(columns))])

    def picked(batch, positions):
        return pa.RecordBatch.from_arrays(
            [batch.column(at) for at in positions], [f"p{at}" for at in positions]
        )

    node = opened_node(options, TaskContext.get().partitionId(), job)
    try:
        for batch in batches:
            if options["passed"]:
                waiting.append(pa.Table.from_batches([picked(batch, options["passed"])]))
            content = stream_of(picked(batch, options["sent"])) if options["sent"] else b""
            yield from joined(node.ask(ROWS, batch.num_rows, content))
        yield from joined(node.ask(END, 0, b""))
    except BaseException:
        node.kill()
        raise
    report(node.updates)
    node.updates = []
    forget_zip_importers()


def command(settings, job):
    from pyspark.sql.types import StructType

    # The relation has the real type of the result.
    return (lambda batches: relay(json.loads(settings), job, batches)), StructType([])
