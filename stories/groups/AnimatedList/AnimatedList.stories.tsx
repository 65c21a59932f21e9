import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import queue from './Queue.tsx?raw';
import { InviteForm } from './InviteForm';
import inviteForm from './InviteForm.tsx?raw';
import { InvoiceTable } from './InvoiceTable';
import invoiceTableCss from './InvoiceTable.css?raw';
import invoiceTable from './InvoiceTable.tsx?raw';
import { PhotoGrid } from './PhotoGrid';
import photoGridCss from './PhotoGrid.css?raw';
import photoGrid from './PhotoGrid.tsx?raw';
import { Queue } from './Queue';
import { Todos } from './Todos';
import todosCss from './Todos.css?raw';
import todos from './Todos.tsx?raw';

export default {
  title: 'Groups/AnimatedList',
  argTypes: { from: { control: 'select', options: ['top', 'bottom', 'start', 'end'] } },
} satisfies Meta;

/** Press the buttons as fast as you like: each row continues from where it is on screen. */
export const Playground = playground(Queue, queue, {
  from: undefined,
  stagger: undefined,
  appear: undefined,
  duration: undefined,
  easing: undefined,
});

/** A finished task sinks to the end with its focus intact, and the footer glides with the list. */
export const TodoList = { ...example(Todos, todos, todosCss), name: 'To-do list' };

/** With `as="tbody"` the markup is a plain table. Sorting moves the rows; the filter removes some. */
export const SortableTable = example(InvoiceTable, invoiceTable, invoiceTableCss);

/** One change of filter makes photos leave, move and enter together, in a wrapping grid. */
export const FilteredGrid = example(PhotoGrid, photoGrid, photoGridCss);

/** Send it as it is, then mend or remove the row. An error message keeps its text while it shuts. */
export const FormRows = example(InviteForm, inviteForm);
