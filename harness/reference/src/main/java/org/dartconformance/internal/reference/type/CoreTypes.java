package org.dartconformance.internal.reference.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one platform that the language itself refers to. They start as empty shells and
 * are filled in when that platform's libraries are outlined.
 */
public final class CoreTypes {
  private final Map<String, ClassElement> shells = new HashMap<>();
  private final LibraryElement coreLibrary = new LibraryElement(this, "dart:core");
  private final LibraryElement asyncLibrary = new LibraryElement(this, "dart:async");

  private final ClassElement objectClass = shell(coreLibrary, "Object");
  private final ClassElement nullClass = shell(coreLibrary, "Null");
  private final ClassElement boolClass = shell(coreLibrary, "bool");
  private final ClassElement numClass = shell(coreLibrary, "num");
  private final ClassElement intClass = shell(coreLibrary, "int");
  private final ClassElement doubleClass = shell(coreLibrary, "double");
  private final ClassElement stringClass = shell(coreLibrary, "String");
  private final ClassElement symbolClass = shell(coreLibrary, "Symbol");
  private final ClassElement typeClass = shell(coreLibrary, "Type");
  private final ClassElement functionClass = shell(coreLibrary, "Function");
  private final ClassElement recordClass = shell(coreLibrary, "Record");
  private final ClassElement enumClass = shell(coreLibrary, "Enum");
  private final ClassElement stackTraceClass = shell(coreLibrary, "StackTrace");
  private final ClassElement iterableClass = shell(coreLibrary, "Iterable");
  private final ClassElement listClass = shell(coreLibrary, "List");
  private final ClassElement setClass = shell(coreLibrary, "Set");
  private final ClassElement mapClass = shell(coreLibrary, "Map");
  private final ClassElement futureClass = shell(asyncLibrary, "Future");
  private final ClassElement futureOrClass = shell(asyncLibrary, "FutureOr");
  private final ClassElement streamClass = shell(asyncLibrary, "Stream");

  private final InterfaceType objectType = plain(objectClass);
  private final InterfaceType boolType = plain(boolClass);
  private final InterfaceType numType = plain(numClass);
  private final InterfaceType intType = plain(intClass);
  private final InterfaceType doubleType = plain(doubleClass);
  private final InterfaceType stringType = plain(stringClass);
  private final InterfaceType symbolType = plain(symbolClass);
  private final InterfaceType typeType = plain(typeClass);
  private final InterfaceType functionType = plain(functionClass);
  private final InterfaceType recordType = plain(recordClass);
  private final InterfaceType enumType = plain(enumClass);
  private final InterfaceType stackTraceType = plain(stackTraceClass);
  private final InterfaceType nullableObject = objectType.nullable();

  public LibraryElement coreLibrary() {
    return coreLibrary;
  }

  public LibraryElement asyncLibrary() {
    return asyncLibrary;
  }

  public ClassElement objectClass() {
    return objectClass;
  }

  public ClassElement nullClass() {
    return nullClass;
  }

  public ClassElement boolClass() {
    return boolClass;
  }

  public ClassElement numClass() {
    return numClass;
  }

  public ClassElement intClass() {
    return intClass;
  }

  public ClassElement doubleClass() {
    return doubleClass;
  }

  public ClassElement stringClass() {
    return stringClass;
  }

  public ClassElement symbolClass() {
    return symbolClass;
  }

  public ClassElement typeClass() {
    return typeClass;
  }

  public ClassElement functionClass() {
    return functionClass;
  }

  public ClassElement recordClass() {
    return recordClass;
  }

  public ClassElement enumClass() {
    return enumClass;
  }

  public ClassElement stackTraceClass() {
    return stackTraceClass;
  }

  public ClassElement iterableClass() {
    return iterableClass;
  }

  public ClassElement listClass() {
    return listClass;
  }

  public ClassElement setClass() {
    return setClass;
  }

  public ClassElement mapClass() {
    return mapClass;
  }

  public ClassElement futureClass() {
    return futureClass;
  }

  public ClassElement futureOrClass() {
    return futureOrClass;
  }

  public ClassElement streamClass() {
    return streamClass;
  }

  public InterfaceType objectType() {
    return objectType;
  }

  public InterfaceType boolType() {
    return boolType;
  }

  public InterfaceType numType() {
    return numType;
  }

  public InterfaceType intType() {
    return intType;
  }

  public InterfaceType doubleType() {
    return doubleType;
  }

  public InterfaceType stringType() {
    return stringType;
  }

  public InterfaceType symbolType() {
    return symbolType;
  }

  public InterfaceType typeType() {
    return typeType;
  }

  public InterfaceType functionType() {
    return functionType;
  }

  public InterfaceType recordType() {
    return recordType;
  }

  public InterfaceType enumType() {
    return enumType;
  }

  public InterfaceType stackTraceType() {
    return stackTraceType;
  }

  public InterfaceType nullableObject() {
    return nullableObject;
  }

  /** A class that dart:core is known to declare, private or not. */
  public ClassElement coreClass(String name) {
    return (ClassElement) Objects.requireNonNull(coreLibrary.declared(name), name);
  }

  public InterfaceType iterable(DartType element) {
    return new InterfaceType(iterableClass, List.of(element));
  }

  public InterfaceType list(DartType element) {
    return new InterfaceType(listClass, List.of(element));
  }

  public InterfaceType set(DartType element) {
    return new InterfaceType(setClass, List.of(element));
  }

  public InterfaceType map(DartType key, DartType value) {
    return new InterfaceType(mapClass, List.of(key, value));
  }

  public InterfaceType future(DartType value) {
    return new InterfaceType(futureClass, List.of(value));
  }

  public InterfaceType stream(DartType element) {
    return new InterfaceType(streamClass, List.of(element));
  }

  /** The shell that the declaration of this name in this library has to fill, if there is one. */
  public @Nullable ClassElement shellFor(LibraryElement library, String name) {
    ClassElement shell = shells.get(name);
    return shell != null && shell.library() == library ? shell : null;
  }

  /** The names of the shells that this library has to fill, in a new set. */
  public Set<String> namesDeclaredIn(LibraryElement library) {
    Set<String> names = new TreeSet<>(shells.keySet());
    names.removeIf(name -> shellFor(library, name) == null);
    return names;
  }

  private ClassElement shell(LibraryElement library, String name) {
    ClassElement shell = new ClassElement(name, library, ClassElement.Form.CLASS);
    shells.put(name, shell);
    return shell;
  }

  private static InterfaceType plain(ClassElement element) {
    return new InterfaceType(element, List.of());
  }
}
