package org.cookbook4j.decorators.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * What one new object is to do.
 *
 * @param chains the interceptors of each decorated method, outermost first
 * @param forwarded the methods that end in the target, and not in an inherited body
 * @param target the wrapped object, if there is one
 * @param problems what cannot work; weaving adds its own, so that one error lists them all
 */
public record Plan<T>(
    Class<T> type,
    Map<Member, List<Interceptor>> chains,
    Set<Member> forwarded,
    @Nullable T target,
    Problems problems) {}
