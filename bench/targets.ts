interface Target {
  readonly atMost?: number;
  readonly atLeast?: number;
}

const TARGETS: Record<string, Target> = {
  priceMillionVsSort: { atMost: 0.6 },
  priceOneSlotVsSort: { atMost: 3 },
  priceTenSlotsVsSort: { atMost: 3 },
  priceTenLosersVsSort: { atMost: 3 },
  priceGrowth10kTo100k: { atMost: 12 },
  priceGrowth100kTo1m: { atMost: 12 },
  priceMainnetSizesVsSignatureChecks: { atMost: 1 },
  priceWorstPackVsSignatureChecks: { atMost: 1 },
  fullQueueVsFullPackBacklog: { atMost: 2 },
  fullQueueVsFullPackBayesian: { atMost: 2 },
  fullQueueVsFullPackBacklogNode: { atMost: 2 },
  fullQueueVsFullPackBayesianNode: { atMost: 2 },
  eip1559BacklogVsSort: { atMost: 5 },
  eip1559NoBacklogVsSort: { atMost: 5 },
  eip1559SmallPoolVsSort: { atMost: 5 },
  learnFirstPriceVsCompare: { atMost: 300 },
  learnPlateauVsCompare: { atMost: 300 },
  readCsvVsSplit: { atMost: 3 },
  readCsvMemoryVsFile: { atMost: 1.5 },
  readJsonLinesVsParse: { atMost: 3 },
  readJsonLinesMemoryVsFile: { atMost: 1.5 },
  readMainnetDayMegabytes: { atMost: 1000 },
  readTimeGrowthTenfold: { atMost: 10 },
  readMemoryGrowthTenfold: { atMost: 10 },
  oneValidatorVsAnvil: { atLeast: 2 },
  fourValidatorsVsAnvil: { atLeast: 0.65 },
  oneValidatorVsRelease: { atLeast: 0.95 },
  fourValidatorsVsRelease: { atLeast: 0.95 },
  detachedOpenedOf1000: { atLeast: 1000 },
  detachedOpeningVsWindow: { atMost: 1 },
  verifyVsSignatureChecks: { atLeast: 0.5 },
  catchUpVsSignatureChecks: { atLeast: 0.5 },
  blockTime100kVs10kAccounts: { atMost: 1.5 },
  memory10kVs1kBlocks: { atMost: 1.2 },
  idleCoresWaitingForMine: { atMost: 0.3 },
  idleCoresMakingEmptyBlocks: { atMost: 0.3 },
  floodMemorySecondHalfVsFirst: { atMost: 1.1 },
  joinVsReplay: { atMost: 0.02 },
  joinLongVsShortChain: { atMost: 1.3 },
  joinTimeTenfoldAccounts: { atMost: 12 },
  joinMemoryTenfoldAccounts: { atMost: 12 },
  diskLongVsShortChain: { atMost: 1.3 },
  throughputPruningAndServingVsNot: { atLeast: 0.9 },
  changeBlocksUntilInForce: { atMost: 100 },
  changeSlowestBlockVsUsual: { atMost: 3 },
  npxVsToolAndProgram: { atMost: 1.2 },
  firstBlockVsBareNode: { atMost: 28 },
  statusVsBareNode: { atMost: 4 },
};

export function verdictOn(name: string, value: number): string {
  if (!TARGETS[name]) return "";
  const { atMost, atLeast } = TARGETS[name];
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
  return `${atMost ? `at most ${atMost}` : `at least ${atLeast}`}: ${isMet ? "met" : "MISSED"}`;
}
