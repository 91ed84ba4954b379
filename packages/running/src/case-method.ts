import {
  type AnyMethod,
  type CaseModel,
  type Estimate,
  groupBy,
  type Plan,
  type Question,
  questionName,
  type Random,
  type Refinements,
  type Sampler,
  type Tally,
  type View,
  viewFor,
} from '@spillway/core';

/** A method as it meets a whole case, of which it is shown only the shape that it takes. */
export interface CaseMethod extends Pick<AnyMethod, 'name' | 'shape'> {
  refusal(model: CaseModel, question: Question, refinements: Refinements): string | undefined;
  merit?(model: CaseModel, question: Question): number;
  plan(model: CaseModel, questions: Question[], random: Random, refinements: Refinements): Plan[];
  reuse(plan: Plan, model: CaseModel, questions: Question[]): Plan | undefined;
  sampler(plan: Plan, model: CaseModel): Sampler;
  estimate(plan: Plan, tallies: Tally[]): Estimate[];
}

/** A plan holds the user's questions, and the same in the terms of the method's shape if those differ. */
interface ViewedPlan extends Plan {
  viewed?: Question[];
}

function asPlanned({ viewed, ...plan }: ViewedPlan): Plan {
  return viewed ? { ...plan, questions: viewed } : plan;
}

type AskedView = View & { asked: Question };

function asAsked(plan: Plan, views: AskedView[]): ViewedPlan {
  const askedAs = new Map(views.map(({ question, asked }) => [questionName(question), asked]));
  const own = plan.questions.map((question) => askedAs.get(questionName(question)) as Question);
  const same = own.every((asked, i) => questionName(asked) === questionName(plan.questions[i]));
  return same ? plan : { ...plan, questions: own, viewed: plan.questions };
}

/** Groups that can be planned at once: with one model, and no question twice, as `length` and `overflow` may be. */
function rounds(views: AskedView[]): AskedView[][] {
  return [...groupBy(views, ({ model }) => model).values()].flatMap((ofModel) => {
    const twins = [...groupBy(ofModel, ({ question }) => questionName(question)).values()];
    const most = twins.reduce((largest, { length }) => Math.max(largest, length), 0);
    return Array.from({ length: most }, (_, round) => twins.flatMap((same) => same[round] ?? []));
  });
}

export function onCases(method: AnyMethod & Required<Pick<AnyMethod, 'estimate'>>): CaseMethod {
  const viewOf = (model: CaseModel, question: Question) => viewFor(method, model, question) as View;
  const viewsOf = (model: CaseModel, questions: Question[]) =>
    questions.map((asked) => ({ ...viewOf(model, asked), asked }));
  function merit(model: CaseModel, question: Question): number {
    const view = viewOf(model, question);
    return method.merit?.(view.model, view.question) ?? NaN;
  }
  return {
    name: method.name,
    shape: method.shape,
    refusal(model, question, refinements) {
      const view = viewFor(method, model, question);
      return typeof view === 'string' ? view : method.refusal(view.model, view.question, refinements);
    },
    merit: method.merit && merit,
    plan: (model, questions, random, refinements) =>
      rounds(viewsOf(model, questions)).flatMap((views, round) => {
        const viewed = views.map(({ question }) => question);
        const stream = round === 0 ? random : random.substream(`round ${round}`);
        return method.plan(views[0].model, viewed, stream, refinements).map((plan) => asAsked(plan, views));
      }),
    reuse(plan, model, questions) {
      const [own, views] = [plan.questions, questions].map((some) => viewsOf(model, some));
      if (views.some((view) => view.model !== own[0].model)) return undefined;
      const viewed = views.map(({ question }) => question);
      const reused = method.reuse?.(asPlanned(plan), own[0].model, viewed);
      return reused && asAsked(reused, [...own, ...views]);
    },
    sampler: (plan, model) => method.sampler(asPlanned(plan), viewOf(model, plan.questions[0]).model),
    estimate: (plan, tallies) => method.estimate(asPlanned(plan), tallies),
  };
}
