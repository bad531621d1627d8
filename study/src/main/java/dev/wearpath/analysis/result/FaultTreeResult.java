package dev.wearpath.analysis.result;

import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.TreeResult;

/** A study's fault tree, solved. */
public record FaultTreeResult(Context context, FaultTree tree, TreeResult solution) implements Result {}
