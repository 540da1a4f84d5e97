import type { Emscripten, Pointer } from "./emscripten";

/** The functions of CPython's C API that we call, as the WebAssembly module exports them. */
interface Exports {
  malloc(bytes: number): Pointer;
  free(memory: Pointer): void;
  sbrk(more: number): Pointer;
  Py_DecRef(object: Pointer): void;
  PyRun_SimpleString(source: Pointer): number;
  PyImport_ImportModule(name: Pointer): Pointer;
  PyObject_GetAttrString(object: Pointer, name: Pointer): Pointer;
  PyObject_CallObject(callable: Pointer, args: Pointer): Pointer;
  PyCFunction_NewEx(definition: Pointer, self: Pointer, module: Pointer): Pointer;
  PyTuple_New(size: number): Pointer;
  PyTuple_SetItem(tuple: Pointer, index: number, item: Pointer): number;
  Py_NewRef(object: Pointer): Pointer;
  PyUnicode_DecodeUTF16(units: Pointer, bytes: number, errors: Pointer, byteOrder: Pointer): Pointer;
  PyUnicode_AsEncodedString(text: Pointer, encoding: Pointer, errors: Pointer): Pointer;
  PyBytes_AsString(bytes: Pointer): Pointer;
  PyBytes_Size(bytes: Pointer): number;
  PyErr_Display(type: Pointer, exception: Pointer, traceback: Pointer): void;
  PyErr_GetRaisedException(): Pointer;
  PyErr_NoMemory(): Pointer;
  PyGILState_GetThisThreadState(): Pointer;
  _Py_DumpTraceback(fd: number, thread: Pointer): void;
}

const NULL = 0;
const TAKES_ONE_ARGUMENT = 8;
const BYTE_ORDER_MARK = 0xfeff;
/** Each of them takes room on the stack, as an argument. */
const UNITS_AT_ONCE = 2048;
const STDERR = 2;

/** Calls into CPython. It holds pointers into the memory, so one is made anew whenever that is replaced. */
export class CApi {
  private readonly c: Exports;
  private readonly constants = new Map<string, Pointer>();

  constructor(
    private readonly module: Emscripten,
    exports: WebAssembly.Exports,
  ) {
    this.c = exports as unknown as Exports;
  }

  /** Where the memory in use ends. */
  get memoryEnd(): Pointer {
    return this.c.sbrk(0);
  }

  /** False if it raised, which Python has then printed. */
  run(source: string): boolean {
    return this.c.PyRun_SimpleString(this.constant(source)) === 0;
  }

  find(moduleName: string, name: string): Pointer {
    const found = this.c.PyImport_ImportModule(this.constant(moduleName));
    return found && this.c.PyObject_GetAttrString(found, this.constant(name));
  }

  /** A Python function of one argument, from a C function that takes `self` and that argument. */
  makeFunction(name: string, implementation: Pointer): Pointer {
    const fields = [this.constant(name), implementation, TAKES_ONE_ARGUMENT, NULL];
    const definition = this.c.malloc(fields.length * Int32Array.BYTES_PER_ELEMENT);
    this.module.HEAP32.set(fields, definition / Int32Array.BYTES_PER_ELEMENT);
    return this.c.PyCFunction_NewEx(definition, NULL, NULL);
  }

  /** Gives `callable(text, other)`, or undefined if that raised. */
  callWith(callable: Pointer, text: string, other: Pointer): string | undefined {
    const { c } = this;
    const first = this.toPython(text);
    const args = first && c.PyTuple_New(2);
    if (!args) return undefined;
    c.PyTuple_SetItem(args, 0, first);
    c.PyTuple_SetItem(args, 1, c.Py_NewRef(other));
    const result = c.PyObject_CallObject(callable, args);
    const answer = result ? this.fromPython(result) : undefined;
    c.Py_DecRef(args);
    c.Py_DecRef(result);
    return answer;
  }

  /** A new `str`, or null with an exception set. */
  toPython(text: string): Pointer {
    const bytes = (text.length + 1) * 2;
    const memory = this.c.malloc(bytes);
    if (!memory) return this.c.PyErr_NoMemory();
    const units = this.module.HEAPU16;
    const start = memory / 2 + 1;
    units[start - 1] = BYTE_ORDER_MARK;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
    const object = this.c.PyUnicode_DecodeUTF16(memory, bytes, this.constant("surrogatepass"), NULL);
    this.c.free(memory);
    return object;
  }

  /** Undefined, with an exception set, for what is no `str`. */
  fromPython(object: Pointer): string | undefined {
    const { c } = this;
    const bytes = c.PyUnicode_AsEncodedString(
      object,
      this.constant("utf-16"),
      this.constant("surrogatepass"),
    );
    if (!bytes) return undefined;
    const mark = c.PyBytes_AsString(bytes) / 2;
    const end = mark + c.PyBytes_Size(bytes) / 2;
    let text = "";
    for (let start = mark + 1; start < end; start += UNITS_AT_ONCE) {
      const units = this.module.HEAPU16.subarray(start, Math.min(start + UNITS_AT_ONCE, end));
      text += Reflect.apply(String.fromCharCode, undefined, units);
    }
    c.Py_DecRef(bytes);
    return text;
  }

  /** Unlike `PyErr_Print`, this does not end Python for a SystemExit. */
  printException(): void {
    const exception = this.c.PyErr_GetRaisedException();
    if (exception) this.c.PyErr_Display(NULL, exception, NULL);
  }

  /** Prints the frames that are running, the innermost first. It works whatever state Python is in. */
  printStack(): void {
    this.c._Py_DumpTraceback(STDERR, this.c.PyGILState_GetThisThreadState());
  }

  private constant(text: string): Pointer {
    let pointer = this.constants.get(text);
    if (pointer === undefined) this.constants.set(text, (pointer = this.module.stringToNewUTF8(text)));
    return pointer;
  }
}
