package org.dartconformance.internal.reference.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.jspecify.annotations.Nullable;

/**
 * The classes that the language itself refers to. They start as empty shells and are filled in when
 * the platform libraries are outlined, once per JVM.
 */
public final class CoreTypes {
  private static final Map<String, ClassElement> SHELLS = new HashMap<>();

  public static final LibraryElement CORE_LIBRARY = new LibraryElement("dart:core");
  public static final LibraryElement ASYNC_LIBRARY = new LibraryElement("dart:async");

  public static final ClassElement OBJECT_CLASS = shell(CORE_LIBRARY, "Object");
  public static final ClassElement NULL_CLASS = shell(CORE_LIBRARY, "Null");
  public static final ClassElement BOOL_CLASS = shell(CORE_LIBRARY, "bool");
  public static final ClassElement NUM_CLASS = shell(CORE_LIBRARY, "num");
  public static final ClassElement INT_CLASS = shell(CORE_LIBRARY, "int");
  public static final ClassElement DOUBLE_CLASS = shell(CORE_LIBRARY, "double");
  public static final ClassElement STRING_CLASS = shell(CORE_LIBRARY, "String");
  public static final ClassElement SYMBOL_CLASS = shell(CORE_LIBRARY, "Symbol");
  public static final ClassElement TYPE_CLASS = shell(CORE_LIBRARY, "Type");
  public static final ClassElement FUNCTION_CLASS = shell(CORE_LIBRARY, "Function");
  public static final ClassElement RECORD_CLASS = shell(CORE_LIBRARY, "Record");
  public static final ClassElement ENUM_CLASS = shell(CORE_LIBRARY, "Enum");
  public static final ClassElement STACK_TRACE_CLASS = shell(CORE_LIBRARY, "StackTrace");
  public static final ClassElement ITERABLE_CLASS = shell(CORE_LIBRARY, "Iterable");
  public static final ClassElement LIST_CLASS = shell(CORE_LIBRARY, "List");
  public static final ClassElement SET_CLASS = shell(CORE_LIBRARY, "Set");
  public static final ClassElement MAP_CLASS = shell(CORE_LIBRARY, "Map");
  public static final ClassElement FUTURE_CLASS = shell(ASYNC_LIBRARY, "Future");
  public static final ClassElement FUTURE_OR_CLASS = shell(ASYNC_LIBRARY, "FutureOr");
  public static final ClassElement STREAM_CLASS = shell(ASYNC_LIBRARY, "Stream");

  public static final InterfaceType OBJECT = plain(OBJECT_CLASS);
  public static final InterfaceType NULLABLE_OBJECT = OBJECT.nullable();
  public static final InterfaceType BOOL = plain(BOOL_CLASS);
  public static final InterfaceType NUM = plain(NUM_CLASS);
  public static final InterfaceType INT = plain(INT_CLASS);
  public static final InterfaceType DOUBLE = plain(DOUBLE_CLASS);
  public static final InterfaceType STRING = plain(STRING_CLASS);
  public static final InterfaceType SYMBOL = plain(SYMBOL_CLASS);
  public static final InterfaceType TYPE = plain(TYPE_CLASS);
  public static final InterfaceType FUNCTION = plain(FUNCTION_CLASS);
  public static final InterfaceType RECORD = plain(RECORD_CLASS);
  public static final InterfaceType ENUM = plain(ENUM_CLASS);
  public static final InterfaceType STACK_TRACE = plain(STACK_TRACE_CLASS);

  private CoreTypes() {}

  public static InterfaceType iterable(DartType element) {
    return new InterfaceType(ITERABLE_CLASS, List.of(element));
  }

  public static InterfaceType list(DartType element) {
    return new InterfaceType(LIST_CLASS, List.of(element));
  }

  public static InterfaceType set(DartType element) {
    return new InterfaceType(SET_CLASS, List.of(element));
  }

  public static InterfaceType map(DartType key, DartType value) {
    return new InterfaceType(MAP_CLASS, List.of(key, value));
  }

  public static InterfaceType future(DartType value) {
    return new InterfaceType(FUTURE_CLASS, List.of(value));
  }

  public static InterfaceType stream(DartType element) {
    return new InterfaceType(STREAM_CLASS, List.of(element));
  }

  /** The shell that the declaration of this name in this library has to fill, if there is one. */
  public static @Nullable ClassElement shellFor(LibraryElement library, String name) {
    ClassElement shell = SHELLS.get(name);
    return shell != null && shell.library() == library ? shell : null;
  }

  private static ClassElement shell(LibraryElement library, String name) {
    ClassElement shell = new ClassElement(name, library, ClassElement.Form.CLASS);
    SHELLS.put(name, shell);
    return shell;
  }

  private static InterfaceType plain(ClassElement element) {
    return new InterfaceType(element, List.of());
  }
}
