import * as full from 'afterpaint';
import * as lite from 'afterpaint/lite';

const panel: lite.CollapsibleProps = { trigger: 'More', defaultOpen: true, fade: true };
const slide: lite.SlideInProps = { show: true, from: 'top', easing: lite.spring() };

export const aLiteProgramIsAFullOne = [
  <lite.Collapsible {...panel} />,
  <full.Collapsible {...panel} />,
  <lite.SlideIn {...slide} as="a" href="/" />,
  <full.SlideIn {...slide} as="a" href="/" />,
];

export const itsTypesRefuseWhatItLeavesOut = [
  // @ts-expect-error -- full only
  <lite.FadeIn inView />,
  // @ts-expect-error -- full only
  <lite.SlideIn keepSpace />,
  // @ts-expect-error -- full only
  <lite.ScaleIn as="dialog" />,
  // @ts-expect-error -- full only
  <lite.ScaleIn popover="auto" />,
  // @ts-expect-error -- full only
  <lite.Collapsible orientation="horizontal" />,
  // @ts-expect-error -- full only
  <lite.Collapsible collapsedSize={40} />,
  // @ts-expect-error -- full only
  <lite.Collapsible hiddenUntilFound />,
  // @ts-expect-error -- full only
  <lite.Collapsible as="tr" />,
];
