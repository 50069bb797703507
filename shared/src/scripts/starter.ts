export const STARTER_SCRIPT = `// Keeps Importance, stops a TODO and calms the subject.

function setUp(draft, original) {
  if (original?.get('Importance') === 'high') {
    draft.set('Importance', 'high');
  }
}

function beforeSending(draft) {
  if (draft.text.includes('TODO')) {
    refuse('The text still has a TODO.');
  }
  draft.set('Subject', draft.get('Subject').replace(/!+$/, ''));
}

// In a template: $(cmd:greeting)
const commands = {
  greeting: () => (new Date().getHours() < 12 ? 'Good morning' : 'Hello'),
};
`;
