import { useState, type ChangeEvent, type FormEvent } from 'react';
import { Swap } from 'afterpaint';
import './Signup.css';

const steps = ['Name your project', 'Choose a plan', 'Review'];
const plans = { Hobby: 'Free', Team: '$20 a month', Business: '$90 a month' };

export function Signup() {
  const [{ step, isBack }, setPlace] = useState({ step: 0, isBack: false });
  // Held here, because a step's own state goes when it leaves.
  const [answers, setAnswers] = useState({ name: 'storefront', plan: 'Team' });
  const isLast = step === steps.length - 1;

  const goTo = (next: number) => setPlace({ step: next, isBack: next < step });
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>) =>
    setAnswers({ ...answers, [target.name]: target.value });
  const onSubmit = (event: FormEvent) => {
    event.preventDefault();
    goTo(isLast ? 0 : step + 1);
  };

  return (
    <form className="demo card stack" onSubmit={onSubmit}>
      <p className="muted" role="status">
        Step {step + 1} of {steps.length}
      </p>
      <Swap from={isBack ? 'start' : 'end'} exitTo={isBack ? 'end' : 'start'}>
        <fieldset key={step} className="stack step">
          <legend className="title">{steps[step]}</legend>
          {step === 0 && (
            <label className="field">
              Project name
              <input
                className="input"
                name="name"
                value={answers.name}
                onChange={onChange}
                required
                pattern=".*\S.*"
              />
            </label>
          )}
          {step === 1 &&
            Object.entries(plans).map(([plan, price]) => (
              <label key={plan} className="row plan">
                <input
                  type="radio"
                  className="check"
                  name="plan"
                  value={plan}
                  checked={answers.plan === plan}
                  onChange={onChange}
                />
                <span className="grow">{plan}</span>
                <span className="muted">{price}</span>
              </label>
            ))}
          {isLast && (
            <p>
              <b>{answers.name}</b> will be created on the <b>{answers.plan}</b> plan.
            </p>
          )}
        </fieldset>
      </Swap>
      <div className="row end">
        <button
          type="button"
          className="button"
          aria-disabled={step === 0}
          onClick={() => step > 0 && goTo(step - 1)}
        >
          Back
        </button>
        <button className="button primary">{isLast ? 'Start again' : 'Continue'}</button>
      </div>
    </form>
  );
}
