// The builder makes its form from this spec.
Sidecode.add('walk', {
  description: 'The facts of a walk, on one line.',
  example: '[walk to="Cley" miles="4" dogs]',
  attrs: {
    to: { required: true, description: 'Where it ends.' },
    miles: { type: 'number', required: true, description: 'There and back.' },
    ground: { options: ['path', 'sand', 'shingle', 'mud'], default: 'path' },
    dogs: { type: 'boolean', description: 'They may run free.' },
  },
  render: ({ to, miles, ground, dogs }) =>
    Sidecode.html`<strong>To ${to}:</strong> ${miles} miles on ${ground}${dogs ? ', good for dogs' : ''}.`,
});
