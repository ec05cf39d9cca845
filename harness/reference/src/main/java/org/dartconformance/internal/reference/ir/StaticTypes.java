package org.dartconformance.internal.reference.ir;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;

/**
 * The static types of a program's lowered expressions, for the checked mode. They are kept beside
 * the code, so that a checked run executes the same code as any other.
 */
public final class StaticTypes {
  private final Map<IrExpression, List<Claim>> claims = new IdentityHashMap<>();

  /** Inference gave the expression at this place this type. */
  public record Claim(DartType type, SourceFile file, int offset) {}

  /** Adds a claim. One node may have several, as {@code x} and {@code (x)} lower to the same. */
  public void add(IrExpression code, Claim claim) {
    // These two nodes stand in many places. A receiver is checked where it is passed.
    if (code == IrExpression.THIS || code == IrExpression.NULL) {
      return;
    }
    List<Claim> known = claims.computeIfAbsent(code, unused -> new ArrayList<>(1));
    if (known.isEmpty() || known.get(known.size() - 1).type() != claim.type()) {
      known.add(claim);
    }
  }

  /** The claims about a node; none if it stands for no written expression. */
  public List<Claim> of(IrExpression code) {
    return claims.getOrDefault(code, List.of());
  }
}
