"""A module with each kind of statement."""
import os.path as p, sys
from ... import (a as b, c,)
from .d import *

@cache.of(size=0x_FF, *a, **b)
async def fetch(url: str, /, tries=1_0, *rest, key=None, **more,) -> bytes:
    async with a as b, c:
        async for x, *y in await z: yield x
    return rb'\d' B"", f"{url!r}" 'é'

class Task(Base, metaclass=Meta):
	size: int = 1.5e-3j
	def run(self): global g; g @= ~a ** -b // 2; del a[1:, ::2], b.c;

def walk():
    nonlocal n
    while (n := n - 1) not in {1, *b} and not a is not ...:
        if a < b <= c: break
        elif a | b ^ c & d << 1: continue

  # a comment at no level
        else: pass
    else:
        x = y = yield from \
  z

try:
    assert [x async for x in y if x for z in x], {k: v, **m,
  1: lambda a, *, b=2: a if b else ()}
except (A, B) as error:
    raise C from error
except: raise
else: print(x for x in y)
finally:
    pass
