import { AnimatedList, PageTransition } from 'afterpaint';
import { divIcon } from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { createRef } from 'react';
import { MapContainer, Marker } from 'react-leaflet';
import { expect, test } from 'vitest';
import * as t from '../support';

const HOLDERS = {
  row: (child) => <AnimatedList {...t.MANUAL}>{child}</AnimatedList>,
  page: (child) => <PageTransition page={child.key} {...t.MANUAL} children={child} />,
};

const icon = divIcon({ className: 'pin', iconSize: [10, 10] });

test.for(Object.keys(HOLDERS))(
  'a react-leaflet map in a %s leaves, and works when it comes back',
  async (name) => {
    const map = createRef<import('leaflet').Map>();
    const withMap = HOLDERS[name](
      <div key="map">
        <MapContainer id="map" ref={map} center={[51, 0]} zoom={10} style={{ height: 200 }}>
          <Marker position={[51, 0]} icon={icon} />
        </MapContainer>
      </div>,
    );
    const without = HOLDERS[name](<p key="text">Text</p>);
    const pin = () => document.querySelector('.pin')?.getBoundingClientRect();
    const { render } = t.mount(withMap, { strict: false });
    await t.until(pin);

    render(without);
    await t.frames(3);
    t.seek(0.5);
    expect([map.current, t.rectOf('map').height]).toEqual([null, 200]);

    render(withMap);
    await t.playToTheEnd();
    const { y } = pin()!;
    expect([document.querySelectorAll('#map').length, y + 5 - t.rectOf('map').y]).toEqual([1, 100]);
    map.current!.panBy([0, 30], { animate: false });
    expect(pin()!.y).toBe(y - 30);

    render(without);
    await t.playToTheEnd();
    expect(t.byId('map')).toBe(null);
  },
);
