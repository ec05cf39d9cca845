package org.dartconformance.internal.reference.inference.context;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/**
 * Fills the resolution table for one piece of code. The class that sees how a use is written marks
 * its offset, and the class that resolves it later records it. Without a table all this is a no-op.
 */
public final class UseRecorder {
  /** What is known of the uses at one offset before they are resolved. */
  private static final class Marks {
    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    @Nullable Naming naming;
    @Nullable DartType receiver;
  }

  private final ResolutionTable table;
  private final SourceFile file;
  private final boolean isOn;
  private final boolean recordsTypes;
  private final Map<Integer, Marks> marks;
  private final Set<Trait> ambient;

  UseRecorder(ResolutionTable table, SourceFile file) {
    this.table = table;
    this.file = file;
    isOn = table.recordsUsesIn(file);
    recordsTypes = table.recordsTypesIn(file);
    marks = isOn ? new HashMap<>() : Map.of();
    ambient = isOn ? EnumSet.noneOf(Trait.class) : Set.of();
  }

  public boolean isOn() {
    return isOn;
  }

  public boolean recordsTypes() {
    return recordsTypes;
  }

  public void mark(int offset, Trait trait) {
    if (isOn) {
      marksAt(offset).traits.add(trait);
    }
  }

  public void mark(int offset, Naming naming) {
    if (isOn) {
      marksAt(offset).naming = naming;
    }
  }

  /** Notes the type that a static member or constructor is looked up in. */
  public void markReceiver(int offset, @Nullable DartType receiver) {
    if (isOn) {
      marksAt(offset).receiver = receiver;
    }
  }

  /** Gives a trait to all uses from now on, or takes it away. Returns the setting before. */
  public boolean setAmbient(Trait trait, boolean applies) {
    return isOn && (applies ? !ambient.add(trait) : ambient.remove(trait));
  }

  /** Records a use whose naming, and receiver if it has one, have been marked. */
  public void record(
      int offset, MemberName name, Access access, ExecutableElement target, DartType type) {
    if (isOn) {
      add(offset, name, access, new Meaning.Declared(target), type);
    }
  }

  public void recordFailure(int offset, MemberName name, Access access, Failure failure) {
    if (isOn) {
      add(offset, name, access, meaningOf(failure), InvalidType.INSTANCE);
    }
  }

  public static Meaning meaningOf(Failure failure) {
    return failure.isUnknown()
        ? Meaning.Undeclared.UNDECIDED
        : new Meaning.Rejected(failure.kind(), failure.message());
  }

  /** Records a name whose look-up depends on something unknown or invalid. */
  public void recordUndecided(int offset, MemberName name) {
    if (isOn) {
      add(offset, name, Access.READ, Meaning.Undeclared.UNDECIDED, InvalidType.INSTANCE);
    }
  }

  /** Records a use on a receiver. A marked naming wins over the receiver's. */
  public void recordOnReceiver(
      int offset,
      MemberName name,
      Access access,
      Naming naming,
      DartType receiver,
      Meaning meaning,
      DartType type) {
    // The marks at the offset of an implicit tear-off describe the value, not the tear-off.
    Marks marked =
        access == Access.IMPLICIT_TEAR_OFF ? new Marks() : marks.getOrDefault(offset, new Marks());
    table.add(
        new Use(
            file,
            offset,
            name.toString(),
            access,
            marked.naming != null ? marked.naming : naming,
            traitsOf(marked),
            receiver,
            meaning,
            type));
  }

  /** Notes the static type of lowered code, for the checked mode. */
  public void recordStaticType(Typed value, int offset) {
    StaticTypes staticTypes = table.staticTypes();
    if (staticTypes != null) {
      staticTypes.add(value.code(), new StaticTypes.Claim(value.type(), file, offset));
    }
  }

  public void recordType(Expression node, DartType type) {
    if (recordsTypes) {
      table.add(file, node, type);
    }
  }

  private void add(int offset, MemberName name, Access access, Meaning meaning, DartType type) {
    Marks marked = marksAt(offset);
    Naming naming = marked.naming != null ? marked.naming : Naming.BARE;
    table.add(
        new Use(
            file,
            offset,
            name.toString(),
            access,
            naming,
            traitsOf(marked),
            marked.receiver,
            meaning,
            type));
  }

  private Set<Trait> traitsOf(Marks marked) {
    if (marked.traits.isEmpty() && ambient.isEmpty()) {
      return Set.of();
    }
    Set<Trait> traits = EnumSet.copyOf(marked.traits);
    traits.addAll(ambient);
    return Collections.unmodifiableSet(traits);
  }

  private Marks marksAt(int offset) {
    return marks.computeIfAbsent(offset, key -> new Marks());
  }
}
