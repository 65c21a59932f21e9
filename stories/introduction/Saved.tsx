import { SlideIn } from 'afterpaint/lite';

export const Saved = ({ show }: { show: boolean }) => (
  <div role="status">
    <SlideIn show={show} from="top">
      Changes saved
    </SlideIn>
  </div>
);
