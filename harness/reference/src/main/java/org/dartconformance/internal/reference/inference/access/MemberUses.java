package org.dartconformance.internal.reference.inference.access;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.context.UseRecorder;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;

/** Describes a resolved instance or extension member to the resolution table. */
final class MemberUses {
  private MemberUses() {}

  static void record(
      UseRecorder uses,
      Receiver receiver,
      MemberName name,
      int offset,
      Access access,
      Resolution resolution,
      DartType type) {
    if (uses.isOn()) {
      DartType receiverType = receiver.value().type();
      uses.recordOnReceiver(
          offset,
          name,
          access,
          namingOf(receiver),
          receiverType,
          meaningOf(resolution, receiverType),
          type);
    }
  }

  private static Naming namingOf(Receiver receiver) {
    if (receiver.extension() != null) {
      return Naming.EXPLICIT_EXTENSION;
    }
    return receiver.isSuper() ? Naming.SUPER : Naming.RECEIVER;
  }

  private static Meaning meaningOf(Resolution resolution, DartType receiver) {
    Member member = resolution.declaredMember();
    if (member != null) {
      return new Meaning.Declared(member.element());
    } else if (resolution instanceof Failure failure) {
      return UseRecorder.meaningOf(failure);
    } else if (resolution instanceof Resolution.Structural) {
      return Types.resolveToBound(receiver) instanceof RecordType
          ? Meaning.Undeclared.RECORD_FIELD
          : Meaning.Undeclared.FUNCTION_CALL;
    }
    DartType type = ((Resolution.Unchecked) resolution).type();
    if (type == DynamicType.INSTANCE) {
      return Meaning.Undeclared.DYNAMIC;
    }
    return type == NeverType.INSTANCE
        ? Meaning.Undeclared.UNREACHABLE
        : Meaning.Undeclared.UNDECIDED;
  }
}
