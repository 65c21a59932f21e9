import { allIn, native, overrideAttribute, shared, undoAll, type Undo } from '../utils';

/** An id that no form has. After an empty one, Firefox 153 would not give a field back to its form. */
const NO_FORM = 'no-form';

let groups = 0;

/** The fields and buttons in an element no longer belong to any form of the app's, until this is undone. */
export function leaveForms(element: Element): Undo {
  const undos: Undo[] = [];
  const leave = (): unknown => undos.push(...allIn(element).filter(isField).map(leaveForm));
  leave();
  // Content that goes on rendering may add fields during its exit.
  if (native(element).closest('form')) {
    const observer = new MutationObserver(leave);
    observer.observe(element, { childList: true, subtree: true });
    undos.push(() => observer.disconnect());
  }
  return undoAll(undos);
}

const isField = (element: Element): boolean =>
  'validity' in element || !!(element.constructor as { formAssociated?: boolean }).formAssociated;

const leaveForm = /* @__PURE__ */ shared((field: Element) =>
  field.matches('[type=radio]')
    ? leaveRadioGroup(field as HTMLInputElement)
    : overrideAttribute(field, 'form', NO_FORM),
);

/**
 * Radio buttons of one name with no form are still one group, and React writes the name back in each
 * render. So a leaving one gets a form of its own, where it neither unchecks its successor nor is unchecked.
 */
function leaveRadioGroup(radio: HTMLInputElement): Undo {
  const root = radio.getRootNode() as Document;
  const form = radio.ownerDocument.createElement('form');
  form.id = NO_FORM + groups++;
  (root.head ?? root).append(form);
  const rejoin = overrideAttribute(radio, 'form', form.id);
  return () => {
    // A button that was checked in the meantime stays so.
    const checked = root.querySelectorAll<HTMLInputElement>('[type=radio]:checked');
    rejoin();
    form.remove();
    for (const other of checked) if (other !== radio && !other.checked) other.checked = true;
  };
}
