import { spring as clientSpring } from '../animation/spring';

/** The same spring, in a form that React can send. Its `resume` goes along as a client reference. */
export const spring: typeof clientSpring = (options) => {
  const made = clientSpring(options);
  const { toString, physics } = Object.getPrototypeOf(made);
  // React sends only plain objects, and takes one of another realm for plain.
  const members = Object.getOwnPropertyDescriptors(Object.prototype);
  const prototype = Object.create(null, { ...members, toString: { value: toString } });
  return Object.assign(Object.create(prototype), made, '$$typeof' in physics.resume && { physics });
};
