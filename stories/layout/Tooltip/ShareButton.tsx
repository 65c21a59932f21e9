import { Tooltip, type TooltipProps } from 'afterpaint';
import 'afterpaint/styles.css';

export function ShareButton(props: TooltipProps) {
  return (
    <Tooltip {...props}>
      <button className="button">Share</button>
    </Tooltip>
  );
}
