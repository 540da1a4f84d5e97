import { batched, onWillStart, onWillUpdateProps, reactive, status, toRaw, useComponent } from "@odoo/owl";
import type { Record } from "./record";

/** Calls back before the first render, and again when the component's record, or what was read of it, changes. */
export function useRecordObserver<Props extends { record: Record }>(
  callback: (record: Record, props: Props) => unknown,
): void {
  const component = useComponent();
  let props = component.props as Props;
  let observed: Record;

  function observe(): unknown {
    const onChange = batched((): void => {
      if (observed === record && status(component) !== "destroyed") callback(record, props);
    });
    const record: Record = reactive(toRaw(props.record), onChange);
    observed = record;
    return callback(record, props);
  }

  onWillStart(observe);
  onWillUpdateProps((next: Props) => {
    props = next;
    return toRaw(next.record) !== toRaw(observed) && observe();
  });
}
