import { type ChangeTracker, trackerOf, type WatchedList, watchedListOf } from "../../../flow/data/change-tracker.js";
import { Dto, historyOf, restoreHistory } from "../../../flow/data/dto.js";
import { flatEntries, pairsIn, type StoredType, stored } from "../stored-type.js";

export const FLOW_TYPES: readonly StoredType[] = [
  stored({
    name: "Dto",
    type: Dto,
    // Reading a field through the `Dto` itself would count as a possible change.
    fieldHolder: (dto) => trackerFor(dto).fields,
    body(dto) {
      const { isNew, loaded } = historyOf(dto);
      return [isNew, ...flatEntries(new Map(loaded))];
    },
    fill: (dto, [isNew, ...loaded]) => restoreHistory(dto, { isNew: isNew === true, loaded: new Map(pairsIn(loaded)) }),
    label: (index, body) => `.(loaded ${body[index - 1]})`,
  }),
  // After `form.lines = order.lines`, a change through the form is still a change of the order.
  stored({
    name: "DtoList",
    matches: (value) => watchedListOf(value) !== undefined,
    head(view: unknown[]) {
      const { dto, name, list } = watchedListOf(view) as WatchedList;
      return [dto, name, list];
    },
    create: ([dto, name, list]) => trackerFor(dto).watch(name, list),
  }),
];

function trackerFor(dto: object): ChangeTracker {
  const tracker = trackerOf(dto);
  if (!tracker) throw new TypeError(`This ${dto.constructor.name} was not made by its constructor.`);
  return tracker;
}
