import type { DynamicGroupList } from "./dynamic_group_list";
import type { DynamicRecordList } from "./dynamic_record_list";
import type { Record } from "./record";

type AnyList = DynamicRecordList | DynamicGroupList;

function openListsOf(list: AnyList): DynamicRecordList[] {
  return "groups" in list
    ? list.groups.flatMap((group) => (group.isFolded ? [] : openListsOf(group.list)))
    : [list];
}

/**
 * A list that was read again replaces its records. The row being edited must outlive that if it holds unsaved work,
 * so it takes the place of its fresh copy or, if there is none, goes on top.
 */
export function keepEditedRow(edited: Record | undefined, list: AnyList): void {
  if (!edited?._hasEdits || list.records.some(({ id }) => id === edited.id)) return;
  const isCopy = ({ resId }: Record) => !edited.isNew && resId === edited.resId;
  const lists = openListsOf(list);
  const home = lists.find(({ records }) => records.some(isCopy));
  if (home) {
    home._records = home.records.map((record) => (isCopy(record) ? edited : record));
  } else if (lists.length) {
    lists[0]._addRecord(edited, 0);
  } else if ("groups" in list && list.groups.length && !list.groups[0].list.isGrouped) {
    list.groups[0].isFolded = false;
    list.groups[0].list._addRecord(edited, 0);
  } else {
    edited._saveLateEdits();
  }
}
