//! Recursion whose calls live on the heap. Plain async recursion would nest its polls, so every step would
//! cost its depth, and a deep one would overflow the stack.

use std::{cell::Cell, future::poll_fn, rc::Rc, task::Poll};

/// How a function under [`recurse`] calls itself.
pub struct Caller<A, R>(Rc<Mailbox<A, R>>);

/// The arguments of a call to make, and the result of one that has returned.
type Mailbox<A, R> = (Cell<Option<A>>, Cell<Option<R>>);

impl<A, R> Caller<A, R> {
    pub async fn call(&self, arguments: A) -> R {
        let (request, answer) = &*self.0;
        request.set(Some(arguments));
        poll_fn(|_| answer.take().map_or(Poll::Pending, Poll::Ready)).await
    }
}

/// Calls `function` with `arguments`. Only the innermost call is ever polled.
pub async fn recurse<A, R, F: Future<Output = R>>(
    arguments: A,
    function: impl Fn(A, Caller<A, R>) -> F,
) -> R {
    let mailbox = Rc::new((Cell::new(Some(arguments)), Cell::new(None)));
    let (request, answer) = &*mailbox;
    let mut calls = Vec::new();
    poll_fn(|context| {
        let mut next = request.take();
        loop {
            calls.extend(next.map(|arguments| Box::pin(function(arguments, Caller(mailbox.clone())))));
            let polled = calls.last_mut().expect("a call is under way").as_mut().poll(context);
            next = request.take();
            match polled {
                Poll::Ready(result) if calls.len() == 1 => return Poll::Ready(result),
                Poll::Ready(result) => {
                    calls.pop();
                    answer.set(Some(result));
                }
                // Not a call, so the tracer has paused.
                Poll::Pending if next.is_none() => return Poll::Pending,
                Poll::Pending => {}
            }
        }
    })
    .await
}
