import relaySource from './relay.py';

function item(opcode: 'X' | 'B', bytes: Uint8Array): Uint8Array[] {
  const head = Buffer.alloc(5, opcode);
  head.writeUInt32LE(bytes.length, 1);
  return [head, bytes];
}

const text = (value: string): Uint8Array[] => item('X', Buffer.from(value));
const opcodes = (codes: string): Uint8Array => Buffer.from(codes, 'latin1');

/** A pickle of `eval(expression, variables)`. It has text and no bytecode, so it suits any version of Python. */
export function relayCommand(settings: object, job: Uint8Array): Uint8Array {
  return Buffer.concat([
    opcodes('\x80\x03cbuiltins\neval\n'),
    ...text('(exec(source, globals()), command(settings, job))[1]'),
    opcodes('}('),
    ...['source', relaySource, 'settings', JSON.stringify(settings), 'job'].flatMap(text),
    ...item('B', job),
    opcodes('u\x86R.'),
  ]);
}
