import { useId, useRef, useState, type ComponentProps } from 'react';
import { useIsomorphicLayoutEffect } from 'afterpaint';

type FieldProps = ComponentProps<'input'> & { label: string; error: string | undefined };

function Field({ label, error, ...props }: FieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...props}
        id={id}
        className="input"
        required
        pattern=".*\S.*"
        aria-invalid={!!error}
        aria-describedby={error && `${id}-error`}
      />
      {error && (
        <p id={`${id}-error`} style={{ color: 'var(--danger)', fontWeight: 400 }}>
          {error}
        </p>
      )}
    </div>
  );
}

export function FirstInvalidField() {
  const form = useRef<HTMLFormElement>(null);
  const [errors, setErrors] = useState<Record<string, string>>();
  const [isSaved, setIsSaved] = useState(false);

  // Each submit makes a new object, so the same mistake brings the focus back again.
  useIsomorphicLayoutEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [errors]);

  return (
    <form
      ref={form}
      className="demo card stack"
      noValidate
      onChange={() => setIsSaved(false)}
      onSubmit={(event) => {
        event.preventDefault();
        const invalid = [
          ...event.currentTarget.querySelectorAll<HTMLInputElement>('input:invalid'),
        ];
        setIsSaved(!invalid.length);
        setErrors(
          Object.fromEntries(invalid.map((input) => [input.name, input.validationMessage])),
        );
      }}
    >
      <h3 className="title">Billing details</h3>
      <Field label="Company" name="company" error={errors?.company} defaultValue="Harbour Books" />
      <Field
        label="Email"
        name="email"
        error={errors?.email}
        type="email"
        defaultValue="accounts"
      />
      <Field label="Postcode" name="postcode" error={errors?.postcode} />
      <div className="row end">
        <p role="status" className="muted">
          {isSaved && 'Saved'}
        </p>
        <button className="button primary">Save</button>
      </div>
    </form>
  );
}
