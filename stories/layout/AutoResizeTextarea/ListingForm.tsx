import { AutoResizeTextarea } from 'afterpaint';

const description =
  'A stoneware mug with a speckled glaze and a handle that fits three fingers. Each one is ' +
  'thrown on the wheel, so no two are quite the same.';

const details = ['Holds 350 ml', 'Dishwasher safe', 'Ships in two days'].join('\n');

export function ListingForm() {
  return (
    <form className="demo card stack">
      <h3 className="title">Edit listing</h3>
      <label className="field">
        Description
        <AutoResizeTextarea className="input" name="description" defaultValue={description} />
      </label>
      <label className="field">
        Details, one to a line
        <AutoResizeTextarea className="input" name="details" minRows={2} defaultValue={details} />
      </label>
      <div className="row end">
        <button className="button" type="reset">
          Discard changes
        </button>
      </div>
    </form>
  );
}
