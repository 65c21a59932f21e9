import { useState } from 'react';
import { useAutoFocus } from 'afterpaint';

export function RenameField() {
  const [name, setName] = useState('Quarterly plan');
  const [step, setStep] = useState<'fresh' | 'editing' | 'renamed'>('fresh');
  const fieldRef = useAutoFocus();
  const buttonRef = useAutoFocus(step === 'renamed');

  if (step === 'editing') {
    return (
      <form
        style={{ minHeight: 80 }}
        className="demo card row"
        onSubmit={(event) => {
          event.preventDefault();
          setStep('renamed');
        }}
      >
        <input
          ref={fieldRef}
          className="input grow"
          aria-label="Name"
          required
          pattern=".*\S.*"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button className="button primary">Done</button>
      </form>
    );
  }
  return (
    <div className="demo card row" style={{ minHeight: 80 }}>
      <h3 className="title grow">{name}</h3>
      <button ref={buttonRef} className="button" onClick={() => setStep('editing')}>
        Rename
      </button>
    </div>
  );
}
