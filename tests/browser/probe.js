// Leaves "passed", or the checks that failed, in an attribute of the body.
{
  const failed = [];
  const check = (name, ok) => ok || failed.push(name);
  const shown = () => [...document.querySelectorAll('.step')].filter(step => step.offsetHeight > 0);
  const button = id => document.getElementById(id);

  check('one step at first', shown().length === 1 && shown()[0].textContent.includes('Round 2') && button('back').disabled);
  button('next').click();
  button('next').click();
  check('the last step', shown()[0].textContent.includes('Round 3') && button('next').disabled);
  button('back').click();
  check('a step back', button('count').textContent === 'Offer 2 of 3');

  const details = document.querySelector('td details');
  const closed = details.offsetHeight;
  details.querySelector('summary').click();
  check('an exact value opens', details.open && details.offsetHeight > closed);

  check('the picture is drawn', document.querySelector('svg').getBoundingClientRect().height > 100);
  check('names stay text', !document.querySelector('img') && document.body.innerText.includes('<img src=x>'));
  check('nothing is fetched', performance.getEntriesByType('resource').length === 0);
  document.body.dataset.probe = failed.join(', ') || 'passed';
}
