package org.graphcake.io;

import java.util.List;

/** An option that is being declared. Its help comes last, and enters it in the list. */
record Declaration<T>(Option<T> option, List<Option<?>> list) {
    Declaration<T> repeating() {
        return new Declaration<>(option.repeating(), list);
    }

    Declaration<T> oncePerKey() {
        return new Declaration<>(option.oncePerKey(), list);
    }

    Declaration<T> setBy(String method) {
        return new Declaration<>(option.setBy(method), list);
    }

    Option<T> help(String help) {
        Option<T> declared = new Option<>(
                option.name(), option.syntax(), option.section(), help, option.repetition(), option.method());
        list.add(declared);
        return declared;
    }
}
