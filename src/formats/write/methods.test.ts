import { expect, it } from 'vitest';
import { PRESETS } from '../../engine/recipe.ts';
import { RELEASE } from '../../engine/release.ts';
import { methodsParagraph } from './index.ts';

it('describes Classic without any step of Auto, and cites the paper', () => {
  const paragraph = methodsParagraph(PRESETS.classic);
  expect(paragraph).toMatch(/LinkLand.*ProportionalHill.*not merged.*\n\nKovács.*e12528/);
  expect(paragraph).not.toMatch(/emphasi|refine|automatic/);
});

it('names the additions to the published method, and the threshold that was applied', () => {
  const recipe = { ...PRESETS.classic, emphasis: 2, refine: true, merge: 'auto', correlation: 'pearson' };
  expect(methodsParagraph(recipe, 0.42)).toMatch(
    /power 2.*Pearson correlation exceeded .*\(0\.42\).*adds link emphasis, refinement, Pearson correlation, the automatic/,
  );
});

it('gives the settings that a reader would need to repeat the analysis', () => {
  const changes = {
    landscape: 'perturland',
    x: 0.2,
    hills: 'total',
    norm: 'W',
    merge: 0.8,
    threshold: 5,
    cutoff: 0.5,
  };
  expect(methodsParagraph({ ...PRESETS.classic, ...changes })).toMatch(
    /PerturLand \(X = 0\.2\).*TotalHill.*its weight.*Spearman.*ProportionalHill.*0\.8.*under 5%.*0\.5 times/,
  );
});

it('names the release that made the result, and the settings of version 2', () => {
  expect(methodsParagraph(PRESETS.auto)).toContain(`(release ${RELEASE})`);
  expect(methodsParagraph({ ...PRESETS.cores, weights: 'betweenness', merge: 0.1 }, 0.1, '0.0.7')).toMatch(
    /release 0\.0\.7.*betweenness.*zones of up to.*broad overlap.*dense core.*average linkage.*marked weak/,
  );
});
