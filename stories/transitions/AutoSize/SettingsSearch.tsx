import { useState } from 'react';
import { AutoSize } from 'afterpaint';

const settings = ['Billing', 'Build command', 'Deploy hooks', 'Domains', 'Members', 'Redirects'];

export function SettingsSearch() {
  const [query, setQuery] = useState('');
  const found = settings.filter((name) => name.toLowerCase().includes(query.toLowerCase()));

  return (
    <div className="demo card stack">
      <input
        type="search"
        className="input"
        aria-label="Search settings"
        placeholder="Search settings"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <AutoSize>
        <ul className="list">
          {found.map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
      </AutoSize>
      <p className="muted" role="status">
        {found.length} of {settings.length} settings
      </p>
    </div>
  );
}
