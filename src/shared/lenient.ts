/** What `a && b` gives when `a` does not hold. */
export type Falsy = false | null | undefined | '' | 0;

/** Props as a component takes them: a condition or a callback may come out of an `&&`. */
export type Lenient<Props> = {
  [Name in keyof Props]: Name extends 'show' | 'open' | `on${Callback}`
    ? Props[Name] | Falsy
    : Props[Name];
};

type Callback =
  'PhaseChange' | 'Entered' | 'Exited' | 'ExitComplete' | 'OpenChange' | 'Resize' | 'HeightChange';
