package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.spi.RosterSource;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link Guard} around every method of a source, and of each SPI object that it returns. It works by proxies, so a
 * method that the SPI gains is covered. The SPI objects that we pass in are wrapped the other way, so that our own code
 * runs with our class loader and its failures are not blamed on the vendor.
 */
final class SourceGuard {
    private final String label;
    private final @Nullable ClassLoader theirs;
    private final boolean isVendors;
    private volatile @Nullable Throwable thrownByUs;

    private SourceGuard(Class<?> type, String label) {
        this.label = label;
        this.theirs = type.getClassLoader();
        this.isVendors = !Registry.isOurs(type);
    }

    /** {@code label} is what messages call the source, and what the result's {@code toString} returns. */
    static RosterSource around(RosterSource source, String label) {
        return (RosterSource) new SourceGuard(source.getClass(), label).inward(RosterSource.class, source);
    }

    private Object inward(Class<?> type, Object target) {
        return proxy(type, (method, arguments) -> {
            Class<?>[] types = method.getParameterTypes();
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = isSpi(types[i]) ? outward(types[i], arguments[i]) : arguments[i];
            }
            try (Guard guard = Guard.enter(theirs)) {
                return checked(method, invoke(method, target, arguments));
            } catch (Throwable e) {
                throw explained(e, method);
            }
        });
    }

    private Object outward(Class<?> type, Object target) {
        return proxy(type, (method, arguments) -> {
            try (Guard guard = Guard.enter(target.getClass().getClassLoader())) {
                Object result = invoke(method, target, arguments);
                return result != null && isSpi(method.getReturnType())
                        ? outward(method.getReturnType(), result)
                        : result;
            } catch (Throwable e) {
                thrownByUs = e;
                throw e;
            }
        });
    }

    /** A list is copied here, because reading it may run the vendor's code or meet a null. */
    private @Nullable Object checked(Method method, @Nullable Object result) {
        Class<?> type = method.getReturnType();
        if (type == void.class) {
            return null;
        }
        Objects.requireNonNull(result, method.getName() + "() returned null");
        return isSpi(type) ? inward(type, result) : type == List.class ? List.copyOf((List<?>) result) : result;
    }

    /** An exception that our own callback threw is passed on unchanged. Any other is blamed on the vendor. */
    @SuppressWarnings("ReferenceEquality")
    private Throwable explained(Throwable thrown, Method method) {
        boolean isDeclared = Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(thrown));
        if (thrown == thrownByUs || (isDeclared && !isVendors)) {
            return thrown;
        } else if (isDeclared && thrown instanceof IOException failure) {
            String reason =
                    failure instanceof FileSystemException ? Problem.describe(failure) : IoFailure.reason(failure);
            return new IOException("the source " + label + " failed: " + Printable.text(reason), failure);
        }
        return Guard.failure("the source " + label, thrown);
    }

    private static boolean isSpi(Class<?> type) {
        return type.isInterface() && type.getPackageName().equals(RosterSource.class.getPackageName());
    }

    private static @Nullable Object invoke(Method method, Object target, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
    private Object proxy(Class<?> type, Call call) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() != Object.class) {
                return call.run(method, Objects.requireNonNullElse(arguments, new Object[0]));
            }
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> label;
            };
        });
    }

    private interface Call {
        @Nullable
        Object run(Method method, Object[] arguments) throws Throwable;
    }
}
